import {
  ConfigurableModuleBuilder,
  Inject,
  Injectable,
  Module,
} from 'tenon';

export interface StorageOptions {
  bucket: string;
}

const { ConfigurableModuleClass, MODULE_OPTIONS_TOKEN } =
  new ConfigurableModuleBuilder<StorageOptions>().build();

@Injectable()
export class Storage {
  constructor(
    @Inject(MODULE_OPTIONS_TOKEN) readonly options: StorageOptions,
  ) {}
}

@Module({ providers: [Storage], exports: [Storage] })
export class StorageModule extends ConfigurableModuleClass {}
