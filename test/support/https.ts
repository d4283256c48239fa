import { request } from "node:https";

/** Asks a server on this computer, trusting only the certificate `ca`. The path is sent as it is given. */
export function fetchLocal(port, path, ca, method = "GET") {
  return new Promise((resolve, reject) => {
    const options = { host: "127.0.0.1", servername: "localhost", port, path, ca, method, agent: false };
    request(options, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString();
      resolve({ status: response.statusCode, headers: response.headers, body });
    })
      .on("error", reject)
      .end();
  });
}
