import { join } from "node:path";
import { serveSandbox } from "./server";

const port = Number(process.env.PORT ?? 3100);

serveSandbox({ built: join(__dirname, "../.."), project: process.cwd() }, port).then(
  ({ url }) => console.log(`The sandbox is at ${url}\nOpen it in a browser. Ctrl+C stops it.`),
  (error: NodeJS.ErrnoException) => {
    console.error(error.code === "EADDRINUSE" ? `Port ${port} is in use. Set PORT to another.` : error.message);
    process.exitCode = 1;
  },
);
