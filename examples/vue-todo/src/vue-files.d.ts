// For ESLint, which cannot read .vue files. vue-tsc takes their real types.
declare module "*.vue" {
  const component: import("vue").Component;
  export default component;
}
