// This preload pauses the process between a request getting its socket and using it, as a busy
// machine can. Whatever the server sends meanwhile is then already waiting on the socket.
const { ClientRequest } = require('node:http');

const { onSocket } = ClientRequest.prototype;
ClientRequest.prototype.onSocket = function (...args) {
  process.nextTick(() => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100));
  return onSocket.apply(this, args);
};
