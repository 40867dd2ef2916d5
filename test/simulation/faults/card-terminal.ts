import { EventEmitter } from 'node:events';

/** As much of a socket as the till and the terminal use. */
class End extends EventEmitter {
  destroyed = false;
  peer = null;
  get writable() {
    return !this.destroyed;
  }
  setTimeout = () => this;
  setEncoding = () => this;
  end = () => this.destroy();
  destroy() {
    if (this.destroyed) return this;
    this.destroyed = true;
    queueMicrotask(() => {
      this.emit('close');
      this.peer.destroy();
    });
    return this;
  }
}

/** The cable to the shop's card terminal. */
export function cardTerminalWire({ cardTerminal, suffers, outages }, life) {
  return {
    after: life.after,
    async connect() {
      await life.reach('before a call');
      if (outages.has('card terminal')) throw new Error('it does not answer');
      const [till, device] = [new End(), new End()];
      [till.peer, device.peer] = [device, till];
      const cut = () => till.removeAllListeners().destroy();
      life.cuts.add(cut);
      till.on('close', () => life.cuts.delete(cut));

      till.write = (text) => {
        if (!life.survives('before a call')) return;
        if (suffers('card terminal: request lost', 0.02)) device.destroy();
        else device.emit('data', Buffer.from(text, 'latin1'));
      };
      device.write = (text) =>
        queueMicrotask(() => life.survives('during a call') && !till.destroyed && till.emit('data', text));
      cardTerminal.serve(device);
      return till;
    },
  };
}
