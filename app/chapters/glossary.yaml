# Each line is a term, any other forms of it after a bar, and its definition. See docs/exercises.md.

# Linked at their first use in each chapter.
technical:
  Accuracy: The share of the rows whose predicted class is their true one.
  Anomaly | anomalies: A row that is unlike the rest, such as one that lies far from every cluster’s centre.
  Area under the curve | area under ROC | area under PR | AUC: One number for a whole ROC or precision-recall curve. It judges how well a model orders the rows, whatever the threshold, and is 1 for a perfect order.
  Bagging: Fitting a model to each of many bootstrap samples, and letting the models vote. It is short for bootstrap aggregating.
  Baseline: The score to be had without looking at any feature, as by always naming the largest class. A model has learned only what it gains over this.
  Bayesian information criterion | BIC: A score that weighs how well a model fits against how many numbers it takes to describe. Lower is better.
  Bayes’ rule: A class’s probability, given a clue, is its prior times the likelihood of the clue, as a share of the same for all classes.
  Bias: The part of a model’s error that comes from its being too simple for the task. Neither more rows nor more voters cure it.
  Bin: One of the ranges into which a feature is cut before a tree is grown. Only the cuts between bins are tried as thresholds, and maxBins limits their number.
  Bootstrap sample: Rows drawn at random from the training rows, each put back after it is drawn. Some appear several times, and over a third not at all.
  Calibrated: Giving probabilities that mean what they say. Of the rows that a calibrated model puts at 80%, about 80% are positive.
  Classification: Predicting a label that is one of a few classes.
  Classifier: A model that predicts a class.
  Clustering | cluster: Sorting rows that have no labels into groups, called clusters, so that the rows in each are alike.
  Collinear: Of features, rising and falling together, so that the data can hardly tell their weights apart.
  Confusion matrix: A table that counts the rows by true class and predicted class. The right answers lie on its diagonal.
  Contingency table: A table that counts the rows of each label in each cluster.
  Correlation: How closely two quantities move together. It is 1 if they move as one, 0 if neither follows the other in a straight line, and −1 if they move oppositely.
  Covariance matrix | covariance: A table of how features vary together. Its diagonal holds each feature’s variance, and the rest says how each pair rises and falls in step.
  Cross-validation | k-fold cross-validation | CrossValidator: Cutting the training rows into folds, scoring on each fold a model fitted to the others, and taking the mean of the scores.
  DataFrame: Spark’s name for a table of rows with named, typed columns.
  Decision region: All the combinations of feature values for which a model predicts one class.
  Decision tree: A model that asks yes-or-no questions about the features. Each answer leads to another question, or to a leaf that gives the prediction.
  Eigenvector | eigenvalue: A pattern of values that multiplying by a matrix only shrinks or stretches. The factor by which it does so is the eigenvalue.
  Elastic net | elasticNetParam: A blend of the L1 and L2 penalties. In Spark, elasticNetParam is the share of L1.
  Elbow: A bend in the plot of a clustering’s cost against the number of clusters, after which more clusters buy little.
  Ensemble: A model made of many models, whose answers are combined.
  Entropy: A measure of how mixed a group’s classes are. It is the number of bits that it takes, on average, to tell the class of a row from the group.
  Estimator: A part of a Spark job that has something to learn. Its method fit takes a table and gives back a model, which is a Transformer.
  Evaluator: A part of a Spark job that takes a table of predictions and gives back one score.
  Expectation–maximisation | EM | E-step | M-step: The way to fit a mixture. The E-step shares each point among the components, and the M-step refits each component to its share, in turn.
  F1: The harmonic mean of precision and recall. It is high only if both are.
  False negative: A positive row that the model calls negative. It is also called a miss.
  False positive | false alarm: A negative row that the model calls positive.
  False positive rate | FPR: The share of the negative rows that the model calls positive.
  Feature: A column that a model predicts from, or one position of the vector that is made from such columns.
  Feature subset | featureSubsetStrategy: The few features, drawn afresh at random, that one node of a forest’s tree may ask about.
  Gaussian | bell curve: The normal distribution, a bell-shaped density that is fixed by its mean and its standard deviation.
  Gaussian mixture: A model that takes the rows to come from several bell curves, each with its own weight, mean and covariance matrix.
  Gini impurity | Gini: The chance that two rows drawn at random from a group are of different classes.
  Gradient: The slope of the loss along each weight. It points the way in which the loss grows fastest.
  Gradient descent: An optimiser that takes a step against the gradient, again and again.
  Greedy: Taking the best step on offer now, with no looking ahead and no going back. Trees are grown this way.
  Grid search | ParamGrid: Listing a few values for each hyperparameter, and fitting and scoring every combination.
  Held-out rows | held-out | hold out: Rows that are kept from a model while it is fitted, so that they can score it fairly. Validation rows and test rows are both held out.
  Hinge loss: The fine that an SVM charges a row. It is 0 for a row that is clear of the street between the classes, on its own side, and grows in proportion as the row strays from there.
  Hyperparameter: A setting that is fixed before fitting and is not learned, such as a tree’s depth.
  Importance by impurity | importance: A feature’s share of all the gain in a model’s trees, with each node weighted by its rows. It says how much the feature was used.
  Importance by permutation: How far a model’s score falls when one feature’s values are shuffled among the rows. It says how much the feature would be missed.
  Impurity | impurities: A measure of how mixed the labels in a group of rows are. It is 0 if they are all the same.
  Imputing | Imputer: Filling a missing value with a typical one, such as the column’s mean or its commonest value.
  Information gain: The impurity before a question, less that of each side after it, with each side weighted by its share of the rows.
  Intercept: The constant term of a linear model, which is its margin when every feature is 0. No penalty is charged on it.
  k-means: A clustering method that places k centres so as to make the squared distances from the rows to their nearest centres small.
  k-means++: A start for k-means that picks centres one at a time, favouring rows that lie far from those picked so far. Spark’s k-means|| draws many at once by the same rule.
  L-BFGS: The optimiser that Spark uses for logistic regression. From its last few gradients it works out how the loss curves, and so needs no learning rate.
  L1 penalty | L1 | lasso: A penalty on the sum of the weights’ sizes. It sets some weights to exactly 0.
  L2 penalty | L2 | ridge: A penalty on the sum of the weights’ squares. It shrinks weights, and removes none.
  Leaf: A node of a tree that asks nothing more, and gives the prediction.
  Leakage: Letting something about the test rows, or about the answer, into the fitting. It makes a model look better than it is.
  Learning rate: The number by which gradient descent multiplies the gradient to get its step.
  Least squares: Choosing the weights that make the mean squared error as small as it can be.
  Likelihood: The probability, or the density, that a model gives to exactly the data that was seen.
  Linear regression: A model that predicts an amount as a weighted sum of the features, fitted by least squares.
  Lloyd’s algorithm: The usual way to fit k-means. It assigns each row to its nearest centre and moves each centre to the mean of its rows, in turn.
  Local optimum | local optima: An answer that no small step can improve, although a better one exists elsewhere.
  Log loss: The mean of −ln p over the rows, where p is the probability that the model gave to the true class. The least log loss is the greatest likelihood.
  Log-likelihood: The natural logarithm of the likelihood. It is a sum over the rows, and peaks at the same weights.
  Log-odds: The natural logarithm of the odds. It is 0 for an even chance, and can be any number.
  Logistic function | sigmoid | logistic curve: The S-shaped curve that turns log-odds into a probability.
  Logistic regression: A classifier that takes a weighted sum of the features as the log-odds of a class.
  Machine learning: Finding a rule from examples, in place of writing it by hand.
  Macro F1: The mean of the classes’ F1 scores, with every class counting the same.
  Mean absolute error: The mean size of the residuals. A few large misses move it less than they move the RMSE.
  Mean squared error | MSE: The mean of the squares of the residuals.
  Missing value: A place in a table where nothing is known. This book also calls it a gap.
  Multiclass classification: Classification with more than two classes.
  Multinomial logistic regression: Logistic regression for many classes, with a margin for each that softmax turns into probabilities.
  Naive Bayes: A classifier that applies Bayes’ rule as if the features were independent within each class.
  Node: A place in a tree, together with the rows that reach it. It either asks a question or is a leaf.
  Normal equations: The linear equations, one for each weight, whose solution is the least squares fit.
  Odds: The chance that something happens, divided by the chance that it does not. A probability of 75% is odds of 3.
  Odds ratio: What one more unit of a feature multiplies the odds by. In logistic regression it is e to the power of the feature’s weight.
  One-hot encoding | one-hot encoded | one-hot | OneHotEncoder: Writing a category as a run of zeros with a single 1, whose position says which category it is.
  One-vs-rest | OneVsRest: Fitting a two-class model for each class against all the others, and predicting the class with the largest margin.
  Optimiser: A method that searches for the weights with the least loss.
  Out-of-bag error | out of bag: The share of the training rows that a forest gets wrong when each is put only to the trees that never drew it.
  Overfitting | overfit | overfitted: Learning the accidents of the training rows, so that a model does far better on them than on new rows.
  Pipeline: A list of stages that are run in turn. It is an Estimator, and fitting it gives a PipelineModel.
  PipelineModel: A fitted Pipeline. All its stages are Transformers, so it treats new rows just as it did the training rows.
  Poisson distribution: The chances of 0, 1, 2 or more events, when there are many opportunities and each is unlikely. Spark draws from it how often a row is in a bootstrap sample.
  Polynomial expansion | PolynomialExpansion: Adding the powers and products of the features as further features, so that a linear model can draw curves.
  Posterior: The probability of a class once the clues are known.
  Power iteration clustering | power iteration: Averaging values over the links of a graph until well-linked points agree, and then cutting the values into clusters.
  Precision: Of the rows predicted as a class, the share that truly are of it.
  Precision-recall curve | PR curve: Precision plotted against recall, at every threshold. It suits rare classes.
  Purity | purities: The share of the rows whose cluster stands for their own label.
  Random forest: An ensemble of trees, each grown on its own bootstrap sample and choosing from a random subset of the features at each node.
  Regression tree: A decision tree that predicts the mean label of a leaf, and takes variance as its impurity.
  Regularization | penalty | penalties | regParam: Adding a charge for large weights to the loss, so that a weight must earn its size. In Spark, regParam sets how heavy it is.
  Residual: A row’s true label less its prediction.
  RFormula: A Spark stage that indexes, encodes and assembles the columns named in a formula such as income ~ age + education.
  ROC curve | ROC: Recall plotted against the false positive rate, at every threshold. It does not depend on how rare the positives are.
  Root mean squared distance: The square root of a clustering’s cost per row. It is a typical distance from a row to its centre.
  Root mean squared error | RMSE: The square root of the mean squared error. It is a typical miss, in the label’s own units.
  R²: The share of the label’s spread that a model accounts for. A perfect model scores 1, the mean 0, and a worse model less.
  Scatter plot: A chart with a dot for each row, placed by two of its values.
  Schema: The list of a table’s columns, with the type of each.
  Seed: A number that fixes every random draw, so that a result can be repeated.
  Silhouette: A score from −1 to 1 for how much nearer rows are to their own cluster than to the next.
  Soft voting: Averaging the class probabilities of an ensemble’s models, in place of counting their predictions.
  Softmax: The function that turns a margin for each class into probabilities that add up to 1. It raises e to each margin, and divides by the total.
  Spark ML: The machine-learning library of Apache Spark, a system that spreads the work on a large table over many computers. This book follows its names, defaults and behaviour.
  Sparse vector | sparse: A vector stored as its length and its non-zero entries, with their positions. A dense vector stores every entry.
  SQL: The language in which questions are put to databases, and to Spark’s tables.
  Standard deviation: The typical distance of a value from the mean. It is the square root of the variance.
  Standardizing | standardized | StandardScaler: Dividing a feature by its standard deviation, often after subtracting its mean, so that its units no longer matter.
  Stratified: Dealt class by class, so that every fold or part gets its fair share of each.
  StringIndexer: A Spark stage that gives each category of a column a number, with 0 for the commonest.
  Supervised learning | supervised: Learning from rows that come with a label.
  Support vector: A training row that touches the street which an SVM clears between the classes, or strays into or across it. These rows alone decide where the boundary lies.
  Support vector machine | SVM | LinearSVC: A classifier that seeks the widest street between two classes, and puts its boundary down the middle.
  Test rows: Rows that have no say in fitting or choosing a model, and are used once, for its final score.
  Threshold: A value at which a number is cut in two. A classifier says yes to a score above its threshold, and a tree asks on which side of a threshold a feature lies.
  Training rows: The rows that a model learns from.
  TrainValidationSplit: Spark’s way to choose among candidates with a single split of the training rows.
  Transformer: A part of a Spark job that takes a table and gives back a table, usually with a new column.
  True negative: A negative row that the model calls negative.
  True positive: A positive row that the model calls positive.
  Unbalanced classes | unbalanced: Classes of very different sizes. They let a model that ignores the small ones have a high accuracy.
  Underfitting | underfit: Being too simple for the task, and so doing badly even on the training rows.
  Unsupervised learning | unsupervised: Finding structure, such as clusters, in rows that have no label.
  Validation rows | validation: Held-out rows that are used to compare models and choose between them.
  Variance: Of some numbers, their mean squared distance from their mean. Of a model, how much it changes with the luck of its training rows.
  Vector: A list of numbers of fixed length. A model reads all the features of a row as one vector.
  VectorAssembler: A Spark stage that lays columns end to end as one vector.
  VectorIndexer: A Spark stage that marks as categories those positions of a vector that take no more than maxCategories values.
  Weighted F1: The mean of the classes’ F1 scores, with each counting by its share of the rows. It is Spark’s default score for many classes.

# Words with an ordinary meaning too. They are linked only where a chapter sets them in bold.
everyday:
  Agreement: The share of the rows on which two trees of a forest give the same answer.
  Bit: The unit of information. Learning how a fair coin fell is worth one.
  Candidate: One of the things that a search tries. In tuning it is a combination of hyperparameters, and in a tree a possible question.
  Category | categories | categorical feature: One of a short list of values that are names and not amounts, such as an occupation.
  Centre: The point that stands for a cluster. In k-means it is the mean of the cluster’s rows.
  Class: One of the values that a label can take in classification.
  Component: One of the bell curves of a Gaussian mixture.
  Cost: In k-means, the squared distances from the rows to their centres, added up.
  Degree: The highest power in a polynomial.
  Density: The height of a curve whose area over a range is the probability of a value in that range.
  Depth: The most questions that a tree asks about any one row.
  Fitting | training: Finding a model from examples.
  Fold: One of the parts into which cross-validation cuts the training rows.
  Graph: Points, and links between some pairs of them.
  Independent: Of two things, such that knowing one tells you nothing of the other. The chance of both is then the product of their chances.
  Interaction: A feature made by multiplying two others, so that the effect of one can depend on the other.
  Label: The column that a model is to predict.
  Linear model | linear: A model that adds up each feature times a fixed weight.
  Loss: One number for how badly a model fits its training rows. Fitting looks for the weights that make it least.
  Margin: A linear model’s weighted sum for a row, with the intercept. Its sign gives the class, and its size the confidence.
  Membership: The share of a point that belongs to one component of a mixture. It is also called the component’s responsibility for the point.
  Mode: The commonest value of a column.
  Model: A rule, found from examples, that turns a row’s features into a prediction.
  Parameter: In Spark, any setting of a stage or a model.
  Positive class | positive | negative: Of two classes, the one that is being looked for. The other is the negative class.
  Prediction: The label that a model gives to a row.
  Prior: The probability of a class before any clue is known.
  Probability: How likely something is, from 0 for never to 1 for always.
  Recall: Of the rows that truly are of a class, the share that the model finds. It is also called the true positive rate.
  Refitting | refitted: Fitting the winning settings once more, on all the rows that were used to choose them.
  Regression: Predicting a label that is an amount.
  Root: The first node of a tree, where every row starts.
  Row: One example in a table, such as a flower or a person.
  Score: Of a row, the number by which a classifier ranks it, such as its probability of being positive. Of a model, any measure of how good it is, such as accuracy.
  Smoothing: Adding a little to every count, so that a value that training never saw is unlikely and not impossible.
  Split: Either the dealing of rows into training and held-out parts, or the parting of a node’s rows by a question.
  Stage: One Transformer or Estimator in a Pipeline.
  Weight | coefficient: The learned number by which a linear model multiplies a feature. Spark calls it a coefficient. In a mixture, a weight is a component’s share of the points.
