export type { ApiNamespace } from './api/handles.ts'
