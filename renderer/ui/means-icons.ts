import {
  AppWindow,
  Banknote,
  CreditCard,
  Gift,
  type LucideIcon,
  PencilLine,
  QrCode,
  Smartphone,
  Tickets,
} from 'lucide-react';
import { type MeansIcon, type Method, traitsOf, WAYS, type WayWith } from '../../shared/means.ts';
import type { Step } from '../../shared/payment.ts';

const ICONS: Record<MeansIcon, LucideIcon> = {
  phone: Smartphone,
  card: CreditCard,
  notes: Banknote,
  qr: QrCode,
  vouchers: Tickets,
  page: AppWindow,
  pencil: PencilLine,
  gift: Gift,
};

/** The picture of what the customer has in hand, at each step of a payment that shows no QR code. */
export const STEP_ICONS: Partial<Record<Step, LucideIcon>> = {
  adjust: Smartphone,
  confirm: Smartphone,
  'open-page': AppWindow,
  page: AppWindow,
  terminal: CreditCard,
};

export type Offered = WayWith<{ icon: string }>;

/** Those of these means of payment that have a button, in the buttons' order. */
export function buttonsOf<Of extends Method>(methods: Of[]): [Of & Offered, LucideIcon][] {
  return WAYS.flatMap((way) => {
    const [method, { icon }] = [methods.find((each) => each === way), traitsOf(way)];
    return method && icon ? [[method as Of & Offered, ICONS[icon]]] : [];
  });
}
