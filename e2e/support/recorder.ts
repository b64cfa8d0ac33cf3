import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A server on loopback that any page may call. It keeps each request whole, with multipart boundaries made alike. */
export async function startRecorder() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const { method, url } = request;
    const headers = Object.fromEntries(Object.entries(request.headers).sort());
    const boundary = /boundary=(.+)/.exec(headers["content-type"] ?? "")?.[1] ?? "\0";
    const seen = JSON.stringify({ method, url, headers, body: await text(request) });
    if (method !== "OPTIONS") requests.push(JSON.parse(seen.replaceAll(boundary, "BOUNDARY")));
    response.writeHead(204, {
      "access-control-allow-origin": headers.origin ?? "*",
      "access-control-allow-credentials": "true",
      "access-control-allow-headers": "content-type, x-token",
      "access-control-allow-methods": "PUT",
    });
    response.end();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
