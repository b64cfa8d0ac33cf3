import { once } from "node:events";
import { createServer, type OutgoingHttpHeaders } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** A body, a body with headers, or undefined for an empty reply. */
export type Reply = string | Uint8Array | { body: string | Uint8Array; headers?: OutgoingHttpHeaders } | undefined;

export interface Server {
  port: number;
  origin: string;
  close(): void;
}

const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

/** Starts a server on loopback that replies with `answer`. */
export async function serve(answer: (url: URL, body: string) => Reply): Promise<Server> {
  const server = createServer(async (request, response) => {
    const url = new URL(request.url ?? "/", "http://127.0.0.1");
    // A tab that closes may cut its request short.
    const reply = answer(url, await text(request).catch(() => ""));
    if (reply === undefined) return response.writeHead(204).end();
    const type = TYPES[url.pathname.split(".").at(-1) ?? ""] ?? "text/html";
    const { body, headers } = typeof reply === "object" && "body" in reply ? reply : { body: reply };
    response.writeHead(200, { "content-type": `${type}; charset=utf-8`, ...headers }).end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  return { port, origin: `http://127.0.0.1:${port}`, close: () => server.close().closeAllConnections() };
}
