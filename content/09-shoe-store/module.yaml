title: "Project: the shoe store"
summary: Build one real pipeline of long-running jobs, from three raw topics to loyalty levels and promotions.
sharedDatabase: true
