import type { Type } from '@nestjs/common'
import type { TokenSource } from '@restwright/core'

export { Post } from '@nestjs/common'

export declare const AppModule: Type
export declare const TracesModule: Type
export declare const BlogTokens: Type<TokenSource>
export declare const issuer: string
export declare const clientId: string
export declare const clientSecret: string
export declare const redirectUri: string
export declare const redisUrl: string

export declare class ConfigService {
  getOrThrow(name: string): string
}
export declare class Vault {
  read(name: string): Promise<string>
  rotate(name: string): Promise<string>
}
export declare class Traces {
  currentId(): string
}
