import { once } from "node:events";
import { createServer, type IncomingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export interface RecordedRequest {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Recorder {
  origin: string;
  requests: RecordedRequest[];
  close(): void;
}

/** A server on loopback that any page may call. It records each request, with "BOUNDARY" for a multipart boundary. */
export async function startRecorder(): Promise<Recorder> {
  const requests: RecordedRequest[] = [];
  const server = createServer(async (request, response) => {
    const { method, url } = request;
    const headers: IncomingHttpHeaders = Object.fromEntries(Object.entries(request.headers).sort());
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
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close: () => server.close().closeAllConnections(),
  };
}
