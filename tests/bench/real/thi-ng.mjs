import { testRayAABB } from "@thi.ng/geom-isec/ray-rect.js";

export const ray_hit = (ray, box) => testRayAABB(ray.slice(0, 3), ray.slice(3), box.slice(0, 3), box.slice(3));
