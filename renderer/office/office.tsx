import { Network } from 'lucide-react';
import type { Feature } from '../../shared/features.ts';
import { BadgesPage } from './badges/badges-page.tsx';
import { SitePage } from './site/site-page.tsx';
import { SlotsPage } from './slots/slots-page.tsx';
import { StockPage } from './stock/stock-page.tsx';
import { TendersPage } from './tenders/tenders-page.tsx';
import { ZonesPage } from './zones/zones-page.tsx';
import './office.css';
import {
  ArrowLeft,
  Bell,
  Boxes,
  CalendarCheck,
  CalendarDays,
  ChartColumn,
  Contact,
  DatabaseBackup,
  Gauge,
  HandCoins,
  Landmark,
  Lock,
  type LucideIcon,
  Package,
  ReceiptText,
  Settings,
  Tags,
  Users,
  WalletCards,
} from 'lucide-react';
import { Activity, type ComponentType, type ReactNode } from 'react';
import { send, useView } from '../core/connection.ts';
import { usePath } from '../core/route.ts';
import { useScanner } from '../core/use-scanner.ts';
import { EnrolmentDialog } from '../customers/enrolment.tsx';
import { SignIn } from '../staff/sign-in.tsx';
import { useOnDuty } from '../staff/staff-only.tsx';
import { useText, useTexts } from '../text/use-text.ts';
import { AlertDot } from '../ui/alert-dot.tsx';
import { Button } from '../ui/button.tsx';
import { AlertsPage } from './alerts/alerts-page.tsx';
import { CatalogPage } from './catalog/catalog-page.tsx';
import { CustomersPage } from './customers/customers-page.tsx';
import { DataPage } from './data/data-page.tsx';
import { DayPage } from './day/day-page.tsx';
import { FiguresPage } from './figures/figures-page.tsx';
import { HistoryPage } from './history/history-page.tsx';
import { PayoutsPage } from './payouts/payouts-page.tsx';
import { PricesPage } from './prices/prices-page.tsx';
import { SettingsPage } from './settings/settings-page.tsx';
import { StaffPage } from './staff/staff-page.tsx';

const PAGES = {
  day: { icon: CalendarCheck, Page: DayPage, forCashiers: true },
  history: { icon: ReceiptText, Page: HistoryPage, forCashiers: true },
  customers: { icon: Contact, Page: CustomersPage, forCashiers: true },
  badges: { icon: WalletCards, Page: BadgesPage, forCashiers: true },
  slots: { icon: CalendarDays, Page: SlotsPage, forCashiers: true },
  zones: { icon: Gauge, Page: ZonesPage, forCashiers: true },
  figures: { icon: ChartColumn, Page: FiguresPage, forCashiers: false },
  payouts: { icon: Landmark, Page: PayoutsPage, forCashiers: false },
  catalog: { icon: Package, Page: CatalogPage, forCashiers: false },
  tenders: { icon: HandCoins, Page: TendersPage, forCashiers: false },
  stock: { icon: Boxes, Page: StockPage, forCashiers: false },
  prices: { icon: Tags, Page: PricesPage, forCashiers: false },
  staff: { icon: Users, Page: StaffPage, forCashiers: false },
  site: { icon: Network, Page: SitePage, forCashiers: false },
  alerts: { icon: Bell, Page: AlertsPage, forCashiers: false },
  settings: { icon: Settings, Page: SettingsPage, forCashiers: false },
  data: { icon: DatabaseBackup, Page: DataPage, forCashiers: false },
} satisfies Record<string, { icon: LucideIcon; Page: ComponentType; forCashiers: boolean }>;
const NAMES = Object.keys(PAGES) as (keyof typeof PAGES)[];
/** The pages that stay out of sight until their feature is on. */
const FEATURE_OF: Partial<Record<keyof typeof PAGES, Feature>> = {
  badges: 'cards',
  slots: 'slots',
  tenders: 'tenders',
  stock: 'stock',
  zones: 'zones',
};
const AT_A_GATE: typeof NAMES = ['zones', 'badges', 'site', 'settings', 'data'];

export function Office(): ReactNode {
  const text = useTexts().office;
  const { frame, bar } = useText();
  const member = useOnDuty();
  const [, asked] = usePath();
  const { dedicated } = useView('gate');
  const { features } = useView('terminal');
  const names = (dedicated ? AT_A_GATE : NAMES).filter(
    (name) => !FEATURE_OF[name] || features.includes(FEATURE_OF[name]),
  );
  const shown = names.find((name) => name === asked) ?? (dedicated ? 'settings' : 'day');
  const { Page, forCashiers } = PAGES[shown];
  const isManager = member?.role === 'manager';
  const { alerts } = useView('payouts');
  const awaitsManager = useView('update')?.ready?.waitsFor === 'manager';
  useScanner(shown === 'stock' && isManager ? 'stock' : 'office');

  return (
    <div className="office">
      <nav aria-label={frame.screens.office}>
        <a href={dedicated ? '#/control' : '#/till'}>
          <ArrowLeft size={20} /> <span>{dedicated ? frame.screens.control : text.backToTill}</span>
        </a>
        {names.map((name) => {
          const Icon = PAGES[name].icon;
          return (
            <a key={name} href={`#/office/${name}`} aria-current={name === shown ? 'page' : undefined}>
              <Icon size={20} /> <span>{text.pages[name]}</span>
              {name === 'payouts' && <AlertDot count={alerts} label={bar.payoutAlerts} />}
              {name === 'data' && <AlertDot count={Number(awaitsManager)} label={text.data.update.title} />}
            </a>
          );
        })}
        <Button tone="quiet" icon={Lock} title={bar.lock} onPress={() => send('staff.lock', {})}>
          <span>{member?.name}</span>
        </Button>
      </nav>
      <main>
        <h1>{text.pages[shown]}</h1>
        {/* What was typed there waits while another page is looked at. */}
        {isManager && (
          <Activity mode={shown === 'settings' ? 'visible' : 'hidden'}>
            <SettingsPage />
          </Activity>
        )}
        {forCashiers || isManager ? (
          shown !== 'settings' && <Page />
        ) : (
          <div className="doorway">
            <SignIn managersOnly={text.managersOnly} />
          </div>
        )}
      </main>
      <EnrolmentDialog />
    </div>
  );
}
