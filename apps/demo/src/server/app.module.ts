import { type DynamicModule, Module } from '@nestjs/common'
import { RestwrightModule } from '@restwright/nest'
import { blog } from '../blog.ts'
import { BlogOptions } from './blog-options.ts'
import { BlogGateway } from './blog.gateway.ts'
import { Settings } from './settings.ts'
import { SharingModule } from './sharing.module.ts'

@Module({
  imports: [
    RestwrightModule.forRootAsync({
      api: blog,
      ambientRequest: false,
      imports: [SharingModule],
      useClass: BlogOptions,
    }),
  ],
  controllers: [BlogGateway],
})
export class AppModule {
  static register(settings: Settings): DynamicModule {
    return {
      module: AppModule,
      global: true,
      providers: [{ provide: Settings, useValue: settings }],
      exports: [Settings],
    }
  }
}
