import { type DynamicModule, Module, type OnApplicationShutdown } from '@nestjs/common'
import type { Client } from '@restwright/core'
import { InjectApi, RestwrightModule } from '@restwright/nest'
import { blog } from '../blog.ts'
import { BlogOptions } from './blog-options.ts'
import { BlogGateway } from './blog.gateway.ts'
import { Settings } from './settings.ts'
import { Sharing, SharingModule } from './sharing.module.ts'

@Module({ imports: [SharingModule], controllers: [BlogGateway] })
export class AppModule implements OnApplicationShutdown {
  constructor(
    @InjectApi(blog) private readonly client: Client<typeof blog>,
    private readonly sharing: Sharing,
  ) {}

  /** The client first: its last use of the store would open the connection again. */
  async onApplicationShutdown(): Promise<void> {
    await this.client.$close()
    await this.sharing.disconnect()
  }

  static register(settings: Settings): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        RestwrightModule.forRootAsync({ api: blog, imports: [SharingModule], useClass: BlogOptions }),
      ],
      providers: [{ provide: Settings, useValue: settings }],
      exports: [Settings],
    }
  }
}
