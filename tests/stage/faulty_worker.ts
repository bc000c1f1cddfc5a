import "../../services/worker.ts";

addEventListener("message", ({ data }) => {
  if (data.command === ": die") self.close();
  while (data.command === ": hang");
});
