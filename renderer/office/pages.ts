import {
  Bell,
  Boxes,
  Calculator,
  CalendarCheck,
  CalendarDays,
  ChartColumn,
  Contact,
  DatabaseBackup,
  FileText,
  Footprints,
  Gauge,
  Globe,
  HandCoins,
  Landmark,
  type LucideIcon,
  Network,
  Package,
  ReceiptText,
  School,
  Settings,
  Tags,
  Users,
  Vault,
  WalletCards,
} from 'lucide-react';
import type { ComponentType } from 'react';
import type { Feature } from '../../shared/features.ts';
import { AccountingPage } from './accounting/accounting-page.tsx';
import { AlertsPage } from './alerts/alerts-page.tsx';
import { AttendancePage } from './attendance/attendance-page.tsx';
import { BadgesPage } from './badges/badges-page.tsx';
import { CatalogPage } from './catalog/catalog-page.tsx';
import { CustomersPage } from './customers/customers-page.tsx';
import { DataPage } from './data/data-page.tsx';
import { DayPage } from './day/day-page.tsx';
import { FiguresPage } from './figures/figures-page.tsx';
import { GroupsPage } from './groups/groups-page.tsx';
import { HistoryPage } from './history/history-page.tsx';
import { InvoicesPage } from './invoices/invoices-page.tsx';
import { PayoutsPage } from './payouts/payouts-page.tsx';
import { PricesPage } from './prices/prices-page.tsx';
import { RegiePage } from './regie/regie-page.tsx';
import { SettingsPage } from './settings/settings-page.tsx';
import { ShopPage } from './shop/shop-page.tsx';
import { SitePage } from './site/site-page.tsx';
import { SlotsPage } from './slots/slots-page.tsx';
import { StaffPage } from './staff/staff-page.tsx';
import { StockPage } from './stock/stock-page.tsx';
import { TendersPage } from './tenders/tenders-page.tsx';
import { ZonesPage } from './zones/zones-page.tsx';

interface Entry {
  icon: LucideIcon;
  Page: ComponentType;
  forCashiers?: true;
  /** The page stays out of sight until this is on. */
  feature?: Feature;
}

const ENTRIES = {
  day: { icon: CalendarCheck, Page: DayPage, forCashiers: true },
  history: { icon: ReceiptText, Page: HistoryPage, forCashiers: true },
  customers: { icon: Contact, Page: CustomersPage, forCashiers: true },
  badges: { icon: WalletCards, Page: BadgesPage, forCashiers: true, feature: 'cards' },
  groups: { icon: School, Page: GroupsPage, forCashiers: true, feature: 'groups' },
  invoices: { icon: FileText, Page: InvoicesPage, feature: 'groups' },
  slots: { icon: CalendarDays, Page: SlotsPage, forCashiers: true, feature: 'slots' },
  zones: { icon: Gauge, Page: ZonesPage, forCashiers: true, feature: 'zones' },
  figures: { icon: ChartColumn, Page: FiguresPage },
  attendance: { icon: Footprints, Page: AttendancePage, feature: 'attendance' },
  regie: { icon: Vault, Page: RegiePage, feature: 'regie' },
  payouts: { icon: Landmark, Page: PayoutsPage },
  accounting: { icon: Calculator, Page: AccountingPage },
  catalog: { icon: Package, Page: CatalogPage },
  prices: { icon: Tags, Page: PricesPage },
  stock: { icon: Boxes, Page: StockPage, feature: 'stock' },
  tenders: { icon: HandCoins, Page: TendersPage, feature: 'tenders' },
  shop: { icon: Globe, Page: ShopPage, feature: 'shop' },
  settings: { icon: Settings, Page: SettingsPage },
  staff: { icon: Users, Page: StaffPage },
  site: { icon: Network, Page: SitePage },
  alerts: { icon: Bell, Page: AlertsPage },
  data: { icon: DatabaseBackup, Page: DataPage },
} satisfies Record<string, Entry>;

export type PageName = keyof typeof ENTRIES;
export const PAGES: Record<PageName, Entry> = ENTRIES;

export const SECTIONS: PageName[][] = [
  ['day'],
  ['history'],
  ['customers', 'badges', 'groups', 'invoices'],
  ['slots', 'zones'],
  ['figures', 'attendance', 'regie', 'payouts', 'accounting'],
  ['catalog', 'prices', 'stock', 'tenders', 'shop'],
  ['settings', 'staff', 'site', 'alerts', 'data'],
];

export const AT_A_GATE: PageName[][] = [['zones'], ['badges'], ['site'], ['settings'], ['data']];
