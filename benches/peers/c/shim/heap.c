/* Counts the heap of FLINT, NTL and GMP alike, by standing in front of glibc's allocator.
   The worker has one thread, so the counters are plain. */
#include <errno.h>
#include <malloc.h>

void *__libc_malloc(size_t size);
void *__libc_calloc(size_t count, size_t size);
void *__libc_realloc(void *block, size_t size);
void *__libc_memalign(size_t alignment, size_t size);
void __libc_free(void *block);

static long held, peak;

void peer_heap_start(void) { held = peak = 0; }

size_t peer_heap_peak(void) { return peak; }

static void *counted(void *block) {
    held += malloc_usable_size(block);
    if (held > peak)
        peak = held;
    return block;
}

static void *released(void *block) {
    held -= malloc_usable_size(block);
    return block;
}

void *malloc(size_t size) { return counted(__libc_malloc(size)); }

void *calloc(size_t count, size_t size) { return counted(__libc_calloc(count, size)); }

void *realloc(void *block, size_t size) { return counted(__libc_realloc(released(block), size)); }

void *memalign(size_t alignment, size_t size) { return counted(__libc_memalign(alignment, size)); }

void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = memalign(alignment, size);
    return *block ? 0 : ENOMEM;
}

void free(void *block) { __libc_free(released(block)); }
