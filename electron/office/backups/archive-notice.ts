import type { JournalVerdict } from '../../../shared/contract/office.ts';
import { formatMoment } from '../../../shared/moment.ts';
import { DECIMALS } from '../../../shared/money.ts';
import type { Books } from '../../platform/core/core.ts';
import { VERSION } from '../../platform/system/version.ts';

interface Facts {
  year: number;
  afterSeq: number;
  lastSeq: number;
  /** The signature of the row before the first. */
  previous: string;
  fingerprint: string;
  verdict: JournalVerdict;
  /** The rows that record a restore, or a database found too old. */
  mishaps: number[];
}

/** The archive's notice, written for a tax inspector who has neither Guichet nor its manual. */
export function archiveNotice({ settings: { shop, terminalId }, clock }: Books, facts: Facts): string {
  const { year, afterSeq, lastSeq, previous, fingerprint, verdict, mishaps } = facts;
  return `\ufeffARCHIVE DE CAISSE ${year}

${[shop.name, shop.address, shop.siret && `SIRET ${shop.siret}`].filter(Boolean).join(', ')}
Caisse « ${terminalId} ». Établie le ${formatMoment(clock.now(), shop.timeZone)} par Guichet ${VERSION}.
${lastSeq > afterSeq ? `Lignes ${afterSeq + 1} à ${lastSeq} du journal.` : 'Aucune journée de caisse cette année-là.'}
Contrôle du chaînage à cette date : ${verdict.ok ? 'intact' : `ROMPU à la ligne ${verdict.firstBadRow}`}.
Restaurations et pertes constatées : ${mishaps.length > 0 ? `lignes ${mishaps.join(', ')}` : 'aucune'}.
Cette archive est à conserver au moins six ans.

CONTENU

ventes.csv      Une ligne par article vendu ou remboursé. Les règlements sont sur la première ligne de chaque pièce.
clotures.csv    Une ligne par clôture journalière, avec le total perpétuel.
journal.jsonl   Le journal d’origine, une ligne par enregistrement, en JSON.

Les fichiers sont en UTF-8. Les CSV s’ouvrent dans un tableur (séparateur : point-virgule). Seules les lignes dont le
mode est « Réel » sont des recettes. Les ventes de formation ne figurent que dans le journal.

LE JOURNAL

seq         Numéro d’ordre, sans trou.
version     Format de l’enregistrement.
kind        Nature : sale (vente), refund (remboursement), abandon, give-back (somme rendue), decision (paiement
            tranché par un responsable), duplicate et closing-duplicate (duplicata), opening (fond de caisse),
            stock (livraison, perte ou inventaire de marchandises),
            tender-use (numéro de titre à usage unique, utilisé ou libéré),
            cash-move (apport ou retrait), closing (clôture du jour, du mois ou de l’année), gap-reason (motif
            d’un écart, donné après la clôture), trace (ligne retirée, paiement annulé, tiroir ouvert ou billet
            réimprimé), posting (débit ou crédit d’une carte), action (autre acte du personnel),
            rollback (base trouvée plus ancienne que prévu) et rollback-accepted (son constat).
at          Date et heure, en millisecondes depuis le 1er janvier 1970, UTC.
body        Le détail. Les montants sont en ${DECIMALS[shop.currency] === 2 ? 'centimes d’euro' : 'francs CFP'}, et les taux en centièmes de point (550 = 5,5 %).
            « operator » nomme l’auteur. « environment » vaut live (réel), test, simulation ou training (formation).
signature   HMAC-SHA-256 de la signature précédente, puis de seq, version, kind, at et body, séparés par des sauts de
            ligne. Sa clé reste dans la caisse, où « guichet verify » contrôle tout le chaînage.

Signature qui précède la première ligne : ${previous || '(aucune)'}
Un enregistrement n’est jamais modifié : une correction en est un nouveau.

VÉRIFIER L’ARCHIVE

SHA256SUMS donne l’empreinte de chaque fichier. Il est signé (Ed25519) par la caisse :

  sha256sum -c SHA256SUMS
  openssl pkeyutl -verify -pubin -inkey cle-publique.pem -rawin -in SHA256SUMS -sigfile SHA256SUMS.sig

L’empreinte de cle-publique.pem commence par ${fingerprint}. La caisse l’inscrit dans son journal à chaque archive, et
l’affiche dans Gestion, Équipe, Journal des actions : comparez-les.

Guichet ne se prévaut d’aucune certification.
`.replaceAll('\n', '\r\n');
}
