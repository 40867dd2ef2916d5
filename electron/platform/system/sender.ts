import type { IncomingMessage } from 'node:http';
import { BlockList, isIPv6 } from 'node:net';

export function addressList(addresses: string[]): BlockList {
  const list = new BlockList();
  for (const address of addresses) list.addAddress(address, familyOf(address));
  return list;
}

/** Each proxy appends its caller's address. The last untrusted one is the sender, who can forge the rest. */
export function senderOf({ socket, headersDistinct }: IncomingMessage, proxies: BlockList): string {
  const claimed = (headersDistinct['x-forwarded-for'] ?? []).flatMap((header) => header.split(','));
  return (
    [...claimed.map((address) => address.trim()), socket.remoteAddress ?? ''].findLast(
      (address) => !isListed(proxies, address),
    ) ?? ''
  );
}

export function isListed(list: BlockList, address: string): boolean {
  return list.check(address, familyOf(address));
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv6(address) ? 'ipv6' : 'ipv4';
}
