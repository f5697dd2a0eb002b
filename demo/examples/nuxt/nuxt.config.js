export default {
  compatibilityDate: '2026-12-01',
  telemetry: false,
  vue: { compilerOptions: { isCustomElement: (tag) => tag === 'csv-importer' } },
};
