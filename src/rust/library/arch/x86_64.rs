//! Written by `deno task library intrinsics`.

pub use super::x86::*;
pub use functions::*;


mod functions {
use super::*;
use crate::sync::atomic::Ordering;
signatures! {
[pub fn] [(_: u8, _: u64, _: u64, _: &mut u64) -> u8] _addcarry_u64 _subborrow_u64;
[#[target_feature] pub fn] [(_: u8, _: u64, _: u64, _: &mut u64) -> u8] _addcarryx_u64;
[#[target_feature] pub fn] [(_: u64, _: u64) -> u64] _andn_u64 _bextr2_u64 _mm_crc32_u64 _pdep_u64 _pext_u64;
[#[target_feature] pub fn] [(_: u64, _: u32, _: u32) -> u64] _bextr_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: u64>(_: u64) -> u64] _bextri_u64;
[pub unsafe fn] [(_: *const i64, _: i64) -> u8] _bittest64;
[pub unsafe fn] [(_: *mut i64, _: i64) -> u8] _bittestandcomplement64 _bittestandreset64 _bittestandset64;
[#[target_feature] pub fn] [(_: u64) -> u64] _blcfill_u64 _blci_u64 _blcic_u64 _blcmsk_u64 _blcs_u64 _blsfill_u64
 _blsi_u64 _blsic_u64 _blsmsk_u64 _blsr_u64 _lzcnt_u64 _t1mskc_u64 _tzcnt_u64 _tzmsk_u64;
[pub fn] [(_: i64) -> i64] _bswap64;
[#[target_feature] pub fn] [(_: u64, _: u32) -> u64] _bzhi_u64;
[#[target_feature] pub fn] [(_: __mmask64) -> u64] _cvtmask64_u64;
[#[target_feature] pub fn] [(_: u64) -> __mmask64] _cvtu64_mask64;
[#[target_feature] pub unsafe fn] [(_: *const u8)] _fxrstor64;
[#[target_feature] pub unsafe fn] [(_: *mut u8)] _fxsave64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m256i) -> i64] _mm256_extract_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m256i, _: i64) -> __m256i] _mm256_insert_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128d, _: i64) -> __m128d] _mm_cvt_roundi64_sd
 _mm_cvt_roundsi64_sd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: i64) -> __m128] _mm_cvt_roundi64_ss
 _mm_cvt_roundsi64_ss;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> i64] _mm_cvt_roundsd_i64
 _mm_cvt_roundsd_si64 _mm_cvtt_roundsd_i64 _mm_cvtt_roundsd_si64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128d) -> u64] _mm_cvt_roundsd_u64
 _mm_cvtt_roundsd_u64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> i64] _mm_cvt_roundss_i64
 _mm_cvt_roundss_si64 _mm_cvtt_roundss_i64 _mm_cvtt_roundss_si64;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128) -> u64] _mm_cvt_roundss_u64
 _mm_cvtt_roundss_u64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128d, _: u64) -> __m128d] _mm_cvt_roundu64_sd;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128, _: u64) -> __m128] _mm_cvt_roundu64_ss;
[#[target_feature] pub fn] [(_: __m128d, _: i64) -> __m128d] _mm_cvti64_sd _mm_cvtsi64_sd _mm_cvtsi64x_sd;
[#[target_feature] pub fn] [(_: __m128, _: i64) -> __m128] _mm_cvti64_ss _mm_cvtsi64_ss;
[#[target_feature] pub fn] [(_: __m128d) -> i64] _mm_cvtsd_i64 _mm_cvtsd_si64 _mm_cvtsd_si64x _mm_cvttsd_i64
 _mm_cvttsd_si64 _mm_cvttsd_si64x;
[#[target_feature] pub fn] [(_: __m128d) -> u64] _mm_cvtsd_u64 _mm_cvttsd_u64;
[#[target_feature] pub fn] [(_: __m128i) -> i64] _mm_cvtsi128_si64 _mm_cvtsi128_si64x;
[#[target_feature] pub fn] [(_: i64) -> __m128i] _mm_cvtsi64_si128 _mm_cvtsi64x_si128;
[#[target_feature] pub fn] [(_: __m128) -> i64] _mm_cvtss_i64 _mm_cvtss_si64 _mm_cvttss_i64 _mm_cvttss_si64;
[#[target_feature] pub fn] [(_: __m128) -> u64] _mm_cvtss_u64 _mm_cvttss_u64;
[#[target_feature] pub fn] [(_: __m128d, _: u64) -> __m128d] _mm_cvtu64_sd;
[#[target_feature] pub fn] [(_: __m128, _: u64) -> __m128] _mm_cvtu64_ss;
[#[target_feature] #[const_arguments(1)] pub fn] [<const C0: i32>(_: __m128i) -> i64] _mm_extract_epi64;
[#[target_feature] #[const_arguments(2)] pub fn] [<const C0: i32>(_: __m128i, _: i64) -> __m128i] _mm_insert_epi64;
[#[target_feature] pub unsafe fn] [(_: *mut i64, _: i64)] _mm_stream_si64;
[#[target_feature] pub fn] [(_: u64) -> i64] _mm_tzcnt_64;
[#[target_feature] pub fn] [(_: u64, _: u64, _: &mut u64) -> u64] _mulx_u64;
[#[target_feature] pub fn] [(_: i64) -> i32] _popcnt64;
[#[target_feature] pub fn] [(_: &mut u64) -> i32] _rdrand64_step _rdseed64_step;
[#[target_feature] pub unsafe fn] [(_: *const u8, _: u64)] _xrstor64 _xrstors64;
[#[target_feature] pub unsafe fn] [(_: *mut u8, _: u64)] _xsave64 _xsavec64 _xsaveopt64 _xsaves64;
[#[target_feature] pub unsafe fn] [(_: *mut u128, _: u128, _: u128, _: Ordering, _: Ordering) -> u128] cmpxchg16b;
}
}
