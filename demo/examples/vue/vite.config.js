import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'csv-importer';

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
