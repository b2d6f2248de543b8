/** An English noun whose plural adds an s, as it reads after `count`. */
export const nounFor = (count: number, noun: string): string => (count === 1 ? noun : `${noun}s`);

export const counted = (count: number, noun: string): string => `${count} ${nounFor(count, noun)}`;
