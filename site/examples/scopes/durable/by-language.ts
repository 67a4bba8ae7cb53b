import {
  ContextId,
  ContextIdFactory,
  ContextIdStrategy,
  HostComponentInfo,
} from 'tenon';

export class ByLanguage implements ContextIdStrategy {
  readonly #contexts = new Map<string, ContextId>();

  attach(own: ContextId, { language }: { language: string }) {
    const shared =
      this.#contexts.get(language) ?? ContextIdFactory.create();
    this.#contexts.set(language, shared);
    return {
      resolve: (info: HostComponentInfo) =>
        info.isTreeDurable ? shared : own,
      payload: { language },
    };
  }
}
