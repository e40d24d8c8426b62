/** A form, which the bundler loads as text. */
declare module "*.fv" {
  const text: string;
  export default text;
}
