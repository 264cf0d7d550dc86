use const_primes::*;

pub const FIRST: [u32; 2000] = primes();
pub const CACHE: Primes<500> = Primes::new();
pub const SIEVE: [bool; 3000] = sieve();
pub const COUNTS: [usize; 200] = prime_pi();
pub const LARGE: [bool; 2] = [is_prime(18_446_744_073_709_551_557), is_prime(3_215_031_751)];
pub const NEIGHBOURS: [Option<u64>; 2] = [previous_prime(1 << 50), next_prime(1 << 50)];
pub const ABOVE: Result<[u64; 5], GenerationError> = primes_geq::<5, 1001>(1_000_000);
pub const BELOW: Result<[u64; 5], GenerationError> = primes_segment!(5; < 1_000_000);
pub const TOO_FEW: Result<[u64; 9], GenerationError> = primes_lt::<9, 9>(10);
pub const SEGMENT: Result<[bool; 20], SieveError> = sieve_segment!(20; >= 5_000_000);
pub const LOOKUPS: (Option<bool>, Option<u32>, Result<usize, usize>) =
    (CACHE.is_prime(3001), CACHE.next_prime(1000), CACHE.binary_search(100));
pub const TOTIENT: bool = matches!(CACHE.totient(3600), Ok(960));
