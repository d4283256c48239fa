import { Vector } from "./memory";
export const T = changetype<Vector<f64>>(
  memory.data<f64>([0.5, 6, 6, 3, 2, 4, 8, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]),
);
