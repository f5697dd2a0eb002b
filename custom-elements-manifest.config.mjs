const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
  privacy === 'public' && !isStatic && !name.startsWith('#');

/** Describes the element as hosts get it: from the package's entry, defined, and without its insides. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const [entry] = modules;
    const element = entry.declarations.find(({ tagName }) => tagName);
    const declaration = { name: element.name, module: 'dist/esm/index.js' };
    element.members = element.members.filter(isPublic);
    entry.path = declaration.module;
    entry.declarations = [element];
    entry.exports = [
      { kind: 'js', name: element.name, declaration },
      { kind: 'custom-element-definition', name: element.tagName, declaration },
    ];
  },
};

export default {
  globs: ['src/ui/element.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  plugins: [asPublished],
};
