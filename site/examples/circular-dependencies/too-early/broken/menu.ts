import { forwardRef, Inject, Injectable } from 'tenon';

@Injectable()
export class Help {
  constructor(
    @Inject(forwardRef(() => Menu))
    readonly menu: Pick<Menu, 'commands'>,
  ) {
    this.menu.commands.push('help');
  }
}

@Injectable()
export class Menu {
  readonly commands = ['open', 'save'];

  constructor(readonly help: Help) {}
}
