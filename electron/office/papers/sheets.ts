import { writeFile } from 'node:fs/promises';
import type { Parcel } from '../../../shared/contract/office.ts';
import type { Buyer } from '../../../shared/organisation.ts';
import type { Environment, Shop } from '../../../shared/sale-record.ts';
import { searchForm } from '../../../shared/text.ts';
import type { PdfDocument } from '../../platform/pdf/document.ts';
import type { Order } from '../../platform/pdf/press.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';

// What the site's A4 papers share. Like receipts, they are in French only.

export function letterheadOf(shop: Shop, environment: Environment): Pick<PdfDocument, 'issuer' | 'warning'> {
  const { name, address, siret, vatNumber, vatExemption } = shop;
  return {
    issuer: [name, address, siret && `SIRET ${siret}`, vatExemption ?? (vatNumber && `TVA ${vatNumber}`)],
    warning: environment === 'live' ? null : 'TEST - SANS VALEUR',
  };
}

export function addressOf({ name, street, postcode, city, country, siret, vatNumber }: Buyer): string[] {
  const abroad = country === 'FR' ? '' : (new Intl.DisplayNames('fr', { type: 'region' }).of(country) ?? '');
  return [
    name,
    street,
    `${postcode} ${city}`,
    abroad,
    siret && `SIRET ${siret}`,
    vatNumber && `TVA ${vatNumber}`,
  ];
}

export async function pdfOf(order: Order): Promise<Buffer> {
  return (await import('../../platform/pdf/press.ts')).pressPdf(order);
}

export function fileNameOf(words: string): string {
  return `${searchForm(words).replaceAll(' ', '-')}.pdf`;
}

export function offerPdf(windowFiles: WindowFiles, name: string, order: Order): Promise<Parcel> {
  return windowFiles.offer(fileNameOf(name), async (path) => writeFile(path, await pdfOf(order)));
}
