// Written by `deno task library homes`.

/** On each line: a public module, the module of std that defines some of its types, and their names. */
export const LIBRARY_HOMES = `alloc core::alloc::global GlobalAlloc
alloc core::alloc::layout Layout LayoutError
alloc std::alloc System
any core::any Any TypeId
arch::aarch64 core::core_arch::aarch64::neon float64x1_t float64x1x2_t float64x1x3_t float64x1x4_t float64x2_t float64x2x2_t float64x2x3_t float64x2x4_t
arch::wasm32 core::core_arch::wasm32::simd128 v128
arch::x86 core::core_arch::x86 __m128 __m128bh __m128d __m128h __m128i __m256 __m256bh __m256d __m256h __m256i __m512 __m512bh __m512d __m512h __m512i
arch::x86 core::core_arch::x86::cpuid CpuidResult
array core::array TryFromSliceError
array core::array::iter IntoIter
ascii core::ascii EscapeDefault
ascii std::ascii AsciiExt
backtrace std::backtrace Backtrace BacktraceStatus
borrow alloc::borrow Cow ToOwned
borrow core::borrow Borrow BorrowMut
boxed alloc::boxed Box
cell core::cell BorrowError BorrowMutError Cell Ref RefCell RefMut UnsafeCell
cell core::cell::lazy LazyCell
cell core::cell::once OnceCell
char core::char EscapeDebug EscapeDefault EscapeUnicode ToLowercase ToUppercase TryFromCharError
char core::char::convert CharTryFromError ParseCharError
char core::char::decode DecodeUtf16 DecodeUtf16Error
clone core::clone Clone
cmp core::cmp Eq Ord Ordering PartialEq PartialOrd Reverse
collections alloc::collections TryReserveError
collections std::collections BTreeMap BTreeSet BinaryHeap LinkedList VecDeque
collections std::collections::hash::map HashMap
collections std::collections::hash::set HashSet
collections::binary_heap alloc::collections::binary_heap BinaryHeap Drain IntoIter Iter PeekMut
collections::btree_map alloc::collections::btree::map BTreeMap ExtractIf IntoIter IntoKeys IntoValues Iter IterMut Keys Range RangeMut Values ValuesMut
collections::btree_map alloc::collections::btree::map::entry Entry OccupiedEntry VacantEntry
collections::btree_set alloc::collections::btree::set BTreeSet Difference ExtractIf Intersection IntoIter Iter Range SymmetricDifference Union
collections::hash_map std::collections::hash::map Drain Entry ExtractIf IntoIter IntoKeys IntoValues Iter IterMut Keys OccupiedEntry VacantEntry Values ValuesMut
collections::hash_map std::collections::hash_map DefaultHasher HashMap RandomState
collections::hash_set std::collections::hash::set Difference Drain ExtractIf Intersection IntoIter Iter SymmetricDifference Union
collections::hash_set std::collections::hash_set HashSet
collections::linked_list alloc::collections::linked_list ExtractIf IntoIter Iter IterMut LinkedList
collections::vec_deque alloc::collections::vec_deque VecDeque
collections::vec_deque alloc::collections::vec_deque::drain Drain
collections::vec_deque alloc::collections::vec_deque::into_iter IntoIter
collections::vec_deque alloc::collections::vec_deque::iter Iter
collections::vec_deque alloc::collections::vec_deque::iter_mut IterMut
convert core::convert AsMut AsRef From Infallible Into TryFrom TryInto
default core::default Default
env std::env Args ArgsOs JoinPathsError SplitPaths VarError Vars VarsOs
error core::error Error
ffi alloc::ffi CString FromVecWithNulError IntoStringError NulError
ffi core::ffi CStr FromBytesUntilNulError FromBytesWithNulError c_void
ffi std::ffi OsStr OsString
ffi::c_str alloc::ffi::c_str CString FromVecWithNulError IntoStringError NulError
ffi::c_str core::ffi::c_str CStr FromBytesUntilNulError FromBytesWithNulError
ffi::os_str std::ffi::os_str Display OsStr OsString
fmt core::fmt Alignment Arguments Binary Debug Display Error Formatter LowerExp LowerHex Octal Pointer UpperExp UpperHex Write
fmt core::fmt::builders DebugList DebugMap DebugSet DebugStruct DebugTuple FromFn
fs std::fs DirBuilder DirEntry File FileTimes FileType Metadata OpenOptions Permissions ReadDir TryLockError
future core::future::future Future
future core::future::into_future IntoFuture
future core::future::pending Pending
future core::future::poll_fn PollFn
future core::future::ready Ready
hash core::hash BuildHasher BuildHasherDefault Hash Hasher
hash core::hash::sip SipHasher
hash std::hash::random DefaultHasher RandomState
io std::io BufRead Bytes Chain IoSlice IoSliceMut Lines Read Seek SeekFrom Split Take Write
io std::io::buffered IntoInnerError
io std::io::buffered::bufreader BufReader
io std::io::buffered::bufwriter BufWriter WriterPanicked
io std::io::buffered::linewriter LineWriter
io std::io::cursor Cursor
io std::io::error Error ErrorKind
io std::io::pipe PipeReader PipeWriter
io std::io::stdio IsTerminal Stderr StderrLock Stdin StdinLock Stdout StdoutLock
io std::io::util Empty Repeat Sink
iter core::iter::adapters::chain Chain
iter core::iter::adapters::cloned Cloned
iter core::iter::adapters::copied Copied
iter core::iter::adapters::cycle Cycle
iter core::iter::adapters::enumerate Enumerate
iter core::iter::adapters::filter Filter
iter core::iter::adapters::filter_map FilterMap
iter core::iter::adapters::flatten FlatMap Flatten
iter core::iter::adapters::fuse Fuse
iter core::iter::adapters::inspect Inspect
iter core::iter::adapters::map Map
iter core::iter::adapters::map_while MapWhile
iter core::iter::adapters::peekable Peekable
iter core::iter::adapters::rev Rev
iter core::iter::adapters::scan Scan
iter core::iter::adapters::skip Skip
iter core::iter::adapters::skip_while SkipWhile
iter core::iter::adapters::step_by StepBy
iter core::iter::adapters::take Take
iter core::iter::adapters::take_while TakeWhile
iter core::iter::adapters::zip Zip
iter core::iter::sources::empty Empty
iter core::iter::sources::from_fn FromFn
iter core::iter::sources::once Once
iter core::iter::sources::once_with OnceWith
iter core::iter::sources::repeat Repeat
iter core::iter::sources::repeat_n RepeatN
iter core::iter::sources::repeat_with RepeatWith
iter core::iter::sources::successors Successors
iter core::iter::traits::accum Product Sum
iter core::iter::traits::collect Extend FromIterator IntoIterator
iter core::iter::traits::double_ended DoubleEndedIterator
iter core::iter::traits::exact_size ExactSizeIterator
iter core::iter::traits::iterator Iterator
iter core::iter::traits::marker FusedIterator
marker core::marker Copy PhantomData PhantomPinned Send Sized Sync Unpin
mem core::mem Discriminant
mem core::mem::manually_drop ManuallyDrop
mem core::mem::maybe_uninit MaybeUninit
net core::net::ip_addr IpAddr Ipv4Addr Ipv6Addr
net core::net::parser AddrParseError
net core::net::socket_addr SocketAddr SocketAddrV4 SocketAddrV6
net std::net Shutdown
net std::net::socket_addr ToSocketAddrs
net std::net::tcp Incoming TcpListener TcpStream
net std::net::udp UdpSocket
num core::num FpCategory
num core::num::dec2flt ParseFloatError
num core::num::error IntErrorKind ParseIntError TryFromIntError
num core::num::nonzero NonZero
num core::num::saturating Saturating
num core::num::wrapping Wrapping
ops core::ops::arith Add AddAssign Div DivAssign Mul MulAssign Neg Rem RemAssign Sub SubAssign
ops core::ops::async_function AsyncFn AsyncFnMut AsyncFnOnce
ops core::ops::bit BitAnd BitAndAssign BitOr BitOrAssign BitXor BitXorAssign Not Shl ShlAssign Shr ShrAssign
ops core::ops::control_flow ControlFlow
ops core::ops::deref Deref DerefMut
ops core::ops::drop Drop
ops core::ops::function Fn FnMut FnOnce
ops core::ops::index Index IndexMut
ops core::ops::range Bound Range RangeBounds RangeFrom RangeFull RangeInclusive RangeTo RangeToInclusive
option core::option IntoIter Iter IterMut Option
os::darwin::fs std::os::darwin::fs FileTimesExt MetadataExt
os::fd std::os::fd::owned AsFd BorrowedFd OwnedFd
os::fd std::os::fd::raw AsRawFd FromRawFd IntoRawFd
os::linux::fs std::os::linux::fs MetadataExt
os::linux::net std::os::net::linux_ext::addr SocketAddrExt
os::linux::net std::os::net::linux_ext::tcp TcpStreamExt
os::linux::raw std::os::linux::raw stat
os::unix::ffi std::os::unix::ffi::os_str OsStrExt OsStringExt
os::unix::fs std::os::unix::fs DirBuilderExt DirEntryExt FileExt FileTypeExt MetadataExt OpenOptionsExt PermissionsExt
os::unix::net std::os::unix::net::addr SocketAddr
os::unix::net std::os::unix::net::datagram UnixDatagram
os::unix::net std::os::unix::net::listener Incoming UnixListener
os::unix::net std::os::unix::net::stream UnixStream
os::unix::process std::os::unix::process CommandExt ExitStatusExt
os::unix::thread std::os::unix::thread JoinHandleExt
os::wasi::ffi std::os::wasi::ffi::os_str OsStrExt OsStringExt
os::windows::ffi std::os::windows::ffi EncodeWide OsStrExt OsStringExt
os::windows::fs std::os::windows::fs FileExt FileTimesExt FileTypeExt MetadataExt OpenOptionsExt
os::windows::io std::os::windows::io::handle AsHandle BorrowedHandle HandleOrInvalid HandleOrNull InvalidHandleError NullHandleError OwnedHandle
os::windows::io std::os::windows::io::raw AsRawHandle AsRawSocket FromRawHandle FromRawSocket IntoRawHandle IntoRawSocket
os::windows::io std::os::windows::io::socket AsSocket BorrowedSocket OwnedSocket
os::windows::process std::os::windows::process CommandExt ExitStatusExt
panic core::panic::location Location
panic core::panic::panic_info PanicInfo PanicMessage
panic core::panic::unwind_safe AssertUnwindSafe RefUnwindSafe UnwindSafe
panic std::panic PanicHookInfo
path std::path Ancestors Component Components Display Iter Path PathBuf Prefix PrefixComponent StripPrefixError
pin core::pin Pin
process std::process Child ChildStderr ChildStdin ChildStdout Command CommandArgs CommandEnvs ExitCode ExitStatus Output Stdio Termination
ptr core::ptr::non_null NonNull
range core::range RangeInclusive
range core::range::iter RangeInclusiveIter
rc alloc::rc Rc Weak
result core::result IntoIter Iter IterMut Result
slice core::slice GetDisjointMutError
slice core::slice::ascii EscapeAscii
slice core::slice::index SliceIndex
slice core::slice::iter ArrayWindows ChunkBy ChunkByMut Chunks ChunksExact ChunksExactMut ChunksMut Iter IterMut RChunks RChunksExact RChunksExactMut RChunksMut RSplit RSplitMut RSplitN RSplitNMut Split SplitInclusive SplitInclusiveMut SplitMut SplitN SplitNMut Windows
str core::str::error ParseBoolError Utf8Error
str core::str::iter Bytes CharIndices Chars EncodeUtf16 EscapeDebug EscapeDefault EscapeUnicode Lines LinesAny MatchIndices Matches RMatchIndices RMatches RSplit RSplitN RSplitTerminator Split SplitAsciiWhitespace SplitInclusive SplitN SplitTerminator SplitWhitespace
str core::str::lossy Utf8Chunk Utf8Chunks
str core::str::traits FromStr
string alloc::string Drain FromUtf16Error FromUtf8Error String ToString
sync alloc::sync Arc Weak
sync std::sync PoisonError TryLockError WaitTimeoutResult
sync std::sync::barrier Barrier BarrierWaitResult
sync std::sync::lazy_lock LazyLock
sync std::sync::once Once OnceState
sync std::sync::once_lock OnceLock
sync std::sync::poison::condvar Condvar
sync std::sync::poison::mutex Mutex MutexGuard
sync std::sync::poison::rwlock RwLock RwLockReadGuard RwLockWriteGuard
sync::atomic core::sync::atomic AtomicBool AtomicI16 AtomicI32 AtomicI64 AtomicI8 AtomicIsize AtomicPtr AtomicU16 AtomicU32 AtomicU64 AtomicU8 AtomicUsize Ordering
sync::mpsc std::sync::mpsc IntoIter Iter Receiver RecvError RecvTimeoutError SendError Sender SyncSender TryIter TryRecvError TrySendError
task alloc::task Wake
task core::task::poll Poll
task core::task::wake Context RawWaker RawWakerVTable Waker
thread std::thread::builder Builder
thread std::thread::id ThreadId
thread std::thread::join_handle JoinHandle
thread std::thread::local AccessError LocalKey
thread std::thread::scoped Scope ScopedJoinHandle
thread std::thread::thread Thread
time core::time Duration TryFromFloatSecsError
time std::time Instant SystemTime SystemTimeError
vec alloc::vec Vec
vec alloc::vec::drain Drain
vec alloc::vec::extract_if ExtractIf
vec alloc::vec::into_iter IntoIter
vec alloc::vec::splice Splice`;
