// A page may wrap a member on one context. The app's calls have been through that once, and a replay must not go again.
import type { Context } from '@touchup/paint/internal';

export function ownMembersOf(ctx: Context): string[] {
  return Object.getOwnPropertyNames(ctx).filter((name) => name in Object.getPrototypeOf(ctx));
}

export function withoutOwnMembers<T>(ctx: Context, work: () => T): T {
  const hidden = ownMembersOf(ctx).map((name) => [name, Object.getOwnPropertyDescriptor(ctx, name)] as const);
  for (const [name] of hidden) Reflect.deleteProperty(ctx, name);
  try {
    return work();
  } finally {
    for (const [name, descriptor] of hidden)
      Object.defineProperty(ctx, name, descriptor as PropertyDescriptor);
  }
}
