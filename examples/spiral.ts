// A layout: each tile takes a part of what is left, clockwise. `set_layout spiral`
import type { Box, Extension } from "./cress.d.ts";

const SMALLEST = 40;

export default {
  api: 1,
  layouts: {
    spiral(area, count, { primaryRatio, gap }) {
      const boxes: Box[] = [];
      const rest = { ...area };
      while (boxes.length < count - 1) {
        const turn = boxes.length % 4;
        const [start, size] = turn % 2 ? ["y", "height"] as const : ["x", "width"] as const;
        const taken = Math.round((rest[size] - gap) * (boxes.length ? 0.5 : primaryRatio));
        const left = rest[size] - gap - taken;
        if (Math.min(taken, left) < SMALLEST) break;
        boxes.push({ ...rest, [size]: taken, [start]: rest[start] + (turn < 2 ? 0 : left + gap) });
        rest[size] = left;
        if (turn < 2) rest[start] += taken + gap;
      }
      // Those that find no room of their own share the last box, as a pile.
      return [...boxes, ...Array(count - boxes.length).fill(rest)];
    },
  },
} satisfies Extension;
