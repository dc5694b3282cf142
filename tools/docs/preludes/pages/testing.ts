import type { createMock } from '@restwright/core/testing'

export declare const mock: ReturnType<typeof createMock>
export declare const dir: string
export declare const name: string
