import { showRefusal } from './connection.ts';
import { type DisplayRole, displayAddress } from './web-bridge.ts';

/** Opens the customer display or that of occupancy, in a window that has that role and no other. */
export function openDisplay(role: DisplayRole = 'display'): void {
  // Electron's shell answers this address with a window of its own.
  if (window.guichet) window.open(`#/${role}`);
  else
    displayAddress(role).then(
      (address) => openPopup(address, role),
      () => showRefusal({ code: 'offline', detail: '' }),
    );
}

function openPopup(address: string, name: string): void {
  const popup = window.open(address, name, 'popup,width=900,height=600');
  // The opener's address holds the till's token. `noopener` would open one more window at each press.
  if (popup) popup.opener = null;
}
