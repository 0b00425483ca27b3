/** Made by build.js. */
declare module "virtual:inspector-page" {
  export const script: string;
  export const style: string;
}
