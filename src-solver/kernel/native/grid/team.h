// Threads that stay alive between calls. Each starts on its own share of a job's tasks, which keeps its data in its
// cache, and then helps with the others'. Nobody waits for a thread that holds no task.
#pragma once

#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <thread>
#include <vector>

using std::size_t;

class Team {
 public:
  /** A thread is worth its synchronisation only if it has some microseconds of work in each sweep. */
  static constexpr size_t pointsPerMember = 8192;

  /** The caller is member 0. The team is smaller than asked if the system refuses more threads. */
  explicit Team(size_t members);
  ~Team();

  size_t size() const { return helpers_.size() + 1; }

  /** Calls `work(task, member)` for each task below `tasks`. It must not throw, nor its result depend on `member`. */
  template <class Work>
  void forEach(size_t tasks, const Work& work) {
    if (helpers_.empty() || tasks < 2) {
      for (size_t task = 0; task < tasks; task++) work(task, size_t{0});
    } else {
      const auto call = [](const void* erased, size_t task, size_t member) {
        (*static_cast<const Work*>(erased))(task, member);
      };
      share(tasks, {call, &work});
    }
  }

 private:
  struct Job {
    void (*call)(const void* work, size_t task, size_t member);
    const void* work;
  };

  /** The unclaimed tasks of one member: the first in the high half, the end in the low half. */
  struct alignas(128) Share {
    std::atomic<std::uint64_t> range{0};

    bool claim(bool fromFront, size_t& task);
  };

  /** Something to wait for: by spinning for a moment, since the next sweep is usually near, and then asleep. */
  class Signal {
   public:
    template <class Condition>
    void await(Condition condition);
    void notify();

   private:
    std::mutex mutex_;
    std::condition_variable changed_;
    std::atomic<int> sleepers_{0};
  };

  void share(size_t tasks, Job job);
  void takeTasks(size_t member);
  void serve(size_t member);

  std::vector<Share> shares_;
  std::vector<std::thread> helpers_;
  alignas(128) std::atomic<std::uint64_t> jobsPosted_{0};
  std::atomic<bool> closing_{false};
  Job job_{};
  alignas(128) std::atomic<size_t> unfinished_{0};
  Signal posted_, finished_;
};
