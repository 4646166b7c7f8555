declare module "d3";
declare module "three";
