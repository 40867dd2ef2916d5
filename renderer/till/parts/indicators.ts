import { Cloud, CloudOff, DoorOpen, type LucideIcon, Printer, ScanBarcode } from 'lucide-react';
import type { PrinterState, ScannerState, ServiceState } from '../../../shared/contract/views.ts';
import { ONLINE_SERVICES } from '../../../shared/means.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { useView, useViewPart } from '../../core/connection.ts';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';

type Health = 'good' | 'idle' | 'weak' | 'bad';

export interface Indicator {
  name: string;
  state: string;
  health: Health;
  icon: LucideIcon;
  explanation?: string;
}

export const HEALTH: Record<ServiceState['kind'] | PrinterState | ScannerState, Health> = {
  absent: 'idle',
  checking: 'idle',
  keyboard: 'idle',
  ready: 'good',
  connected: 'good',
  'paper-low': 'weak',
  'paper-out': 'bad',
  'cover-open': 'bad',
  jammed: 'bad',
  offline: 'bad',
  paused: 'bad',
  down: 'bad',
  disconnected: 'bad',
};

export function useIndicators(): Indicator[] {
  const text = useText().status;
  const language = useLanguage();
  const { printer, scanner, ...services } = useView('status');
  const { gates } = useTexts();
  const turnstile = useViewPart('gate', (gate) => gate.turnstile);
  const service = (name: string, state: ServiceState): Indicator[] =>
    state.kind === 'absent'
      ? []
      : [
          {
            name,
            state: text.serviceStates[state.kind],
            health: HEALTH[state.kind],
            icon: state.kind === 'down' ? CloudOff : Cloud,
            explanation: state.kind === 'down' ? explainPayment(state.cause, language) : undefined,
          },
        ];
  return [
    ...ONLINE_SERVICES.flatMap((name) => service(text.services[name], services[name])),
    { name: text.printer, state: text.printerStates[printer], health: HEALTH[printer], icon: Printer },
    { name: text.scanner, state: text.scannerStates[scanner], health: HEALTH[scanner], icon: ScanBarcode },
    ...(turnstile === 'absent'
      ? []
      : [
          {
            name: gates.turnstile,
            state: text.serviceStates[turnstile],
            health: HEALTH[turnstile],
            icon: DoorOpen,
          },
        ]),
  ];
}
