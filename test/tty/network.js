import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback proxy in front of a port, which can be slow, stall, cut at any byte and refuse. */
export async function startNetwork(port) {
  const pairs = new Set();
  const network = {
    /** While either is set, new connections are closed at once, or taken and never answered. */
    refuses: false,
    ignores: false,
    /** How many more bytes reach a client before its connection is cut. */
    budget: Infinity,
    /** The milliseconds that the network rests after each piece for a client, while the server's buffers fill. */
    rest: 0,
    /** When each connection came. */
    times: [],
    get open() {
      return pairs.size;
    },
    /** The open connections carry nothing more, and nobody is told. */
    stall() {
      for (const pair of pairs) pair.isStalled = true;
    },
    cut() {
      for (const pair of pairs) pair.end();
    },
    close() {
      network.cut();
      server.close();
    },
  };
  const server = createServer({ noDelay: true }, (near) => {
    network.times.push(performance.now());
    if (network.refuses) return near.destroy();
    const far = connect({ port, host: '127.0.0.1', noDelay: true });
    const pair = {
      isStalled: network.ignores,
      end() {
        pairs.delete(pair);
        near.destroySoon();
        far.destroy();
      },
    };
    pairs.add(pair);
    near.on('data', (data) => pair.isStalled || far.write(data));
    far.on('data', (data) => {
      if (pair.isStalled) return;
      near.write(data.subarray(0, network.budget));
      if (network.rest) {
        far.pause();
        setTimeout(() => far.resume(), network.rest);
      }
      network.budget -= data.length;
      if (network.budget > 0) return;
      network.budget = Infinity;
      pair.end();
    });
    near.on('close', pair.end).on('error', pair.end);
    return far.on('close', () => pair.isStalled || pair.end()).on('error', () => {});
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return Object.assign(network, { host: `127.0.0.1:${server.address().port}` });
}
