/** Runs in the till's page, and gives it `window.bench`. Each measure ends once the changed frame is painted. */
export function installProbes() {
  const token = new URLSearchParams(location.search).get('token');
  const mark = Object.assign(document.createElement('output'), { style: 'position: fixed; bottom: 0' });
  document.body.append(mark);

  const call = (name, input = {}) =>
    fetch('/api/call', {
      method: 'POST',
      headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ name, input }),
    }).then((response) => response.json());

  const painted = () =>
    new Promise((resolve) => {
      const channel = new MessageChannel();
      channel.port1.onmessage = resolve;
      requestAnimationFrame(() => channel.port2.postMessage(null));
    });

  const appears = (look) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!look()) return;
        observer.disconnect();
        resolve();
      });
      observer.observe(document.body, { subtree: true, childList: true, characterData: true });
    });

  async function timed(act) {
    // Starting anywhere within a frame keeps either measure from always just catching one, or just missing it.
    await new Promise((resolve) => setTimeout(resolve, 30 + Math.random() * 17));
    const start = performance.now();
    await act();
    await painted();
    return performance.now() - start;
  }

  const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));

  window.bench = {
    empty: () =>
      timed(async () => {
        mark.textContent = (await call('system.ping')).value.now;
      }),
    scan: ({ barcode, name }) =>
      timed(() => {
        for (const key of [...barcode, 'Enter']) press(key);
        return appears(
          () => document.querySelector('.basket-lines [data-selected] span')?.textContent === name,
        );
      }),
    watchFor(selector) {
      window.bench.seenAt = appears(() => document.querySelector(selector))
        .then(painted)
        .then(() => performance.timeOrigin + performance.now());
    },
    qr: () =>
      timed(async () => {
        press('F8');
        await appears(() => document.querySelector('.waiting img'));
        const image = document.querySelector('.waiting img');
        if (!image.complete) await new Promise((resolve) => image.addEventListener('load', resolve));
      }),
  };
}
