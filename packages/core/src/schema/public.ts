export type { ByStatus } from './by-status.ts'
