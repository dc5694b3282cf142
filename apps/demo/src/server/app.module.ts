import { type DynamicModule, Module } from '@nestjs/common'
import { RestwrightModule } from '@restwright/nest'
import { blog } from '../blog.ts'
import { BlogTokens } from './blog-tokens.ts'
import { BlogGateway } from './blog.gateway.ts'
import { Settings } from './settings.ts'

@Module({ controllers: [BlogGateway] })
export class AppModule {
  static register(settings: Settings): DynamicModule {
    return {
      module: AppModule,
      global: true,
      imports: [
        RestwrightModule.forRoot({ api: blog, baseUrl: settings.blogUrl, tokenProvider: BlogTokens }),
      ],
      providers: [{ provide: Settings, useValue: settings }],
      exports: [Settings],
    }
  }
}
