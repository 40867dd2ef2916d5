import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'button'>, 'onClick'> {
  onPress?(): void;
  tone?: 'plain' | 'primary' | 'quiet' | 'danger';
  icon?: LucideIcon;
  /** For keys and tiles, which people do tap twice on purpose. */
  repeats?: boolean;
}

/** Ignores the second half of a double tap, even where the first half has put another button under the finger. */
export function Button({
  onPress,
  tone,
  icon: Icon,
  repeats,
  className,
  children,
  ...rest
}: Props): ReactNode {
  return (
    <button
      type="button"
      className={className ? `button ${className}` : 'button'}
      data-tone={tone}
      data-icon={children === undefined ? '' : undefined}
      title={children === undefined ? rest['aria-label'] : undefined}
      onClick={(event) => (event.detail > 1 && !repeats ? event.preventDefault() : onPress?.())}
      {...rest}
    >
      {Icon && <Icon size={20} />}
      {children}
    </button>
  );
}
