import { byId, create } from '../../shared/dom.ts';

type Actions = Record<string, () => unknown>;

const notices = new Map<string, HTMLElement>();

/** Shows a message over the drawing, in place of the last one on its topic. Any of its buttons closes it. */
export function notify(topic: string, text: string, actions: Actions = { Dismiss() {} }): void {
  const buttons = Object.entries(actions).map(([label, action]) => {
    function onclick(): void {
      dismiss(topic);
      reportingErrors(action);
    }
    return create('button', { onclick }, label);
  });
  const notice = create('div', { role: 'alert' }, create('p', {}, text), ...buttons);
  dismiss(topic);
  notices.set(topic, notice);
  byId('notices').append(notice);
}

export function dismiss(topic: string): void {
  notices.get(topic)?.remove();
  notices.delete(topic);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message || error.name : 'The browser gave no reason.';
}

/** Runs something that the user asked for, and tells them if it fails. */
export async function reportingErrors(action: () => unknown): Promise<void> {
  try {
    dismiss('error');
    await action();
  } catch (error) {
    notify('error', messageOf(error));
  }
}
