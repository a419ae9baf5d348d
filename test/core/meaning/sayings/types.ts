/**
 * Responses that give a reason, and near misses that must not. Each is a status, then a code (one
 * word) or a sentence, or both: `401 unauthorized | That password is wrong.`
 */
export interface Sayings {
  says: string[];
  nearMisses: string[];
}
