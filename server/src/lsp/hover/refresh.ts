import type { Context } from '../context';

/** A refresh makes the client ask again for every visible file, so it waits for a pause in the typing. */
const delayMs = 200;

/** Asks the client to fetch again when a setting is switched, or when any file has changed while it is on. */
export function keepFresh(context: Context, isEnabled: () => boolean, refresh: () => Promise<void>): void {
  // A client that fails to refresh only keeps what it shows until it next asks.
  const send = (): void => void refresh().catch(() => undefined);
  let wasEnabled = isEnabled();
  let timer: NodeJS.Timeout | undefined;

  context.onSettingsChanged(() => {
    if (wasEnabled !== isEnabled()) send();
    wasEnabled = isEnabled();
  });
  context.onUnsettled(() => clearTimeout(timer));
  context.onSettled(() => {
    clearTimeout(timer);
    if (isEnabled()) timer = setTimeout(send, delayMs).unref();
  });
}
