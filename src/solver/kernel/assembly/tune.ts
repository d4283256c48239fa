import { Vector } from "./memory";
export const T = changetype<Vector<f64>>(
  memory.data<f64>([
    0.5, 6, 6, 3, 2, 4, 4, 0, 0, 0, 16, 0.25, 1.5, 8, 0, 4, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
  ]),
);
