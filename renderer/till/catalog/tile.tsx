import { Nfc, Ticket } from 'lucide-react';
import { type CSSProperties, Fragment, type ReactNode } from 'react';
import type { Product } from '../../../shared/product.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';

/** The hues are in degrees, and far enough apart to be told from each other as pale tints. */
const HUES = [250, 150, 70, 330, 200, 30, 295, 110];
/** Only a longer word can overflow its tile. Clipping every tile would slow each frame of the till. */
const SURE_TO_FIT = 18;

/** Each category takes its colour from its place among the others. */
export function colourOf(categories: string[], category: string | null): CSSProperties | undefined {
  const index = category === null ? -1 : categories.indexOf(category);
  return index < 0 ? undefined : ({ '--hue': HUES[index % HUES.length], '--tint': 1 } as CSSProperties);
}

/** A word's width is counted in small letters, of which a capital takes about one and a third. */
function widthOf(word: string): number {
  return word.length + (word.match(/\p{Lu}/gu)?.length ?? 0) / 3;
}

/** « non-résident » must not leave « résident » alone on a line, where it reads as the other product. */
function shown(word: string, tells = false): ReactNode {
  const content = tells ? <b>{word}</b> : word;
  return word.includes('-') ? <span className="tile-compound">{content}</span> : content;
}

/** The positions of the words, with those together that mean nothing apart, as in « (2 + 2) » and « 17 h ». */
function phrasesOf(words: string[]): number[][] {
  const phrases: number[][] = [];
  let inBrackets = false;
  for (const [index, word] of words.entries()) {
    const isUnit = word.length <= 2 && /^\d+$/.test(words[index - 1] ?? '');
    if (inBrackets || isUnit) phrases.at(-1)?.push(index);
    else phrases.push([index]);
    inBrackets = (inBrackets || word.startsWith('(')) && !word.includes(')');
  }
  return phrases;
}

interface Props {
  product: Product;
  colour: CSSProperties | undefined;
  /** The positions of the words to make stand out. */
  telling: Set<number> | undefined;
  onPress(): void;
}

export function Tile({ product, colour, telling, onPress }: Props): ReactNode {
  const text = useText().catalog;
  const { per } = useTexts().customers;
  const onBadge = useTexts().badges.product.title;
  const money = useMoney();
  const words = product.name.split(' ');
  const longest = Math.max(...words.map(widthOf));
  const word = (index: number): ReactNode => (
    <Fragment key={index}>{shown(words[index] ?? '', telling?.has(index))} </Fragment>
  );

  return (
    <Button
      className="tile"
      style={colour}
      repeats={!product.subscription && !product.credit}
      onPress={onPress}
    >
      <span
        className="tile-name"
        data-clipped={longest > SURE_TO_FIT ? '' : undefined}
        style={{ '--longest': longest } as CSSProperties}
      >
        {product.picture && <img src={product.picture} alt="" loading="lazy" />}
        {phrasesOf(words).map((phrase) => (
          <Fragment key={phrase[0]}>
            <span className={phrase.length > 1 ? 'tile-compound' : undefined}>{phrase.map(word)}</span>{' '}
          </Fragment>
        ))}
      </span>
      <span className="tile-price figure">
        <span>{money(product.price)}</span>{' '}
        {product.subscription && <span className="tile-rhythm">{per[product.subscription.rhythm]}</span>}
        {product.ancvEligible && (
          <small role="img" aria-label={text.eligible} title={text.eligible}>
            CV
          </small>
        )}
        {product.credit && <Nfc size={18} role="img" aria-label={onBadge} />}
        {product.ticket && (
          <Ticket size={18} role="img" aria-label={text.admission}>
            <title>{text.admission}</title>
          </Ticket>
        )}
      </span>
    </Button>
  );
}
