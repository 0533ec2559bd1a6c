declare module "*.po" {
  const entries: [string, string][];
  export default entries;
}
