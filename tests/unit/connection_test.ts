import { assertEquals } from "@std/assert";
import { Connection } from "../../wayland/connection.ts";
import { Home } from "../stage/stage.ts";

const SYNC_BYTES = 12;

/** How many of the `sync` requests that `talk` makes arrive. The other end has spoken first. */
async function syncsSent(talk) {
  using home = new Home();
  using listener = Deno.listen({ transport: "unix", path: home.path("display") });
  const connection = new Connection(console.error, home.path("display"));
  const compositor = await listener.accept();
  await compositor.write(new Uint8Array(1));
  talk(connection);
  connection.flush();
  // Closing with unread input would reset the socket.
  connection.dispatch();
  connection.close();
  return (await new Response(compositor.readable).bytes()).length / SYNC_BYTES;
}

Deno.test("requests that are held back go out only after the release", async () => {
  const holdOne = (connection) => {
    connection.hold();
    connection.display.sync();
  };
  assertEquals(await syncsSent(holdOne), 0);
  assertEquals(await syncsSent((connection) => holdOne(connection) ?? connection.release()), 1);
});

Deno.test("more requests than libwayland can hold go out once the compositor has spoken", async () => {
  const sent = await syncsSent((connection) => {
    connection.hold();
    for (let count = 0; count < 1000; count++) connection.display.sync();
  });
  assertEquals(sent, 1000);
});
